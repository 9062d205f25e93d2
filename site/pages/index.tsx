import Link from "@docusaurus/Link";
import Layout from "@theme/Layout";
import type { ReactNode } from "react";
import Cell from "../components/Cell";
import { LiveContext, useNewLivePage } from "../components/live-context";
import StrayEdits from "../components/StrayEdits";
import frontPage from "../generated/front-page.json";

const { source, outputs, chapters } = frontPage;

export default function Home(): ReactNode {
  const page = useNewLivePage("/", [{ id: "front", source }]);
  return (
    <Layout description="An executable book of optimisation, and the TypeScript library under it.">
      <main className="front">
        <section className="front-top">
          <div>
            <h1>An executable book of optimisation</h1>
            <p className="front-lead">
              Watch every method work, step by step. Check every answer against its proof. Edit any
              cell and run it here in your browser.
            </p>
            <p>
              It is for students and programmers who know some linear algebra and some TypeScript,
              and want to know how solvers work. The code that draws these steps is also a library
              for your own problems, at full size.
            </p>
            <p className="front-links">
              <Link className="button button--primary" to={chapters[0].pages[0].slug}>
                Read the book
              </Link>
              <Link className="button button--secondary" to="/solve">
                Solve your own
              </Link>
              <Link className="button button--secondary" to="/docs/getting-started">
                Use the library
              </Link>
            </p>
          </div>
          <div>
            <LiveContext value={page}>
              <StrayEdits />
              <Cell index={0} stored={outputs} />
            </LiveContext>
          </div>
        </section>
        <section className="front-chapters">
          {chapters.map(({ title, pages }) => (
            <div key={title}>
              <h2>{title}</h2>
              <ul>
                {pages.map((each) => (
                  <li key={each.slug}>
                    <Link to={each.slug}>{each.title}</Link>
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </section>
      </main>
    </Layout>
  );
}
