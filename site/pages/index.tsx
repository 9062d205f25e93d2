import Link from "@docusaurus/Link";
import CodeBlock from "@theme/CodeBlock";
import Layout from "@theme/Layout";
import type { ReactNode } from "react";
import Markup from "../components/Markup";
import sample from "../generated/sample.json";

export default function Home(): ReactNode {
  return (
    <Layout description="An executable book of optimisation, and the TypeScript library under it.">
      <main className="home">
        <h1>An executable book of optimisation</h1>
        <p className="home-lead">
          Watch every method work, step by step. Check every answer against its proof. Then import
          the same code for problems of your own. It is for readers who know some linear algebra and
          some TypeScript.
        </p>
        <p className="home-links">
          <Link className="button button--primary button--lg" to={sample.firstPage}>
            Read the book
          </Link>
          <Link className="button button--secondary button--lg" to="/docs/getting-started">
            Run it yourself
          </Link>
        </p>
        <div className="cell">
          <CodeBlock language="ts">{sample.source}</CodeBlock>
          <div className="cell-output">
            <Markup html={sample.html} />
          </div>
        </div>
      </main>
    </Layout>
  );
}
