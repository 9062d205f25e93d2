import original from "@theme-init/MDXComponents";
import NotebookCell from "../components/NotebookCell";
import NotebookHeader from "../components/NotebookHeader";

export default { ...original, "notebook-cell": NotebookCell, "notebook-header": NotebookHeader };
