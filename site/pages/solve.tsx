import Link from "@docusaurus/Link";
import Layout from "@theme/Layout";
import type { ReactNode } from "react";
import solveForm from "../generated/solve-form.json";
import SolveForm from "../solve/SolveForm";

export default function Solve(): ReactNode {
  return (
    <Layout title="Solve your own" description="Solve and verify a problem in your own browser.">
      <main className="solve markdown">
        <h1>Solve your own</h1>
        <p>
          Give it a problem in any of <Link to="/docs/file-formats">these formats</Link>:{" "}
          {solveForm.endings.join(", ")}, gzipped or not. You get the answer, its check, and the
          steps if there are few. It is all done in your browser, and nothing is uploaded.
        </p>
        <noscript>
          That needs JavaScript. Without it, <code>extremal solve FILE</code> does the same in a
          terminal.
        </noscript>
        <SolveForm />
      </main>
    </Layout>
  );
}
