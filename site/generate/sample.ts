import { solveLp } from "../../kernel-lib/src";
import { bundleOf, type View } from "../../kernel-lib/src/display/view";
import { ownView } from "../../kernel-lib/src/show";
import { pageOutput } from "./outputs";

const MODEL = `
  maximize 3 chairs + 5 tables
  subject to
    wood:   2 chairs + 4 tables <= 40
    labour: 3 chairs + 2 tables <= 36`;

/** The cell on the front page, solved afresh at each build. */
export async function frontPageSample(): Promise<{ source: string; html?: string }> {
  const { trace } = solveLp(MODEL, { method: "tableau", trace: true });
  const data = bundleOf(ownView(trace) as View);
  return {
    source: `import { solveLp } from "extremal";\n\nsolveLp(\`${MODEL}\`, { method: "tableau", trace: true }).trace`,
    html: (await pageOutput({ output_type: "display_data", data })).html,
  };
}
