import original from "@theme-init/MDXComponents";
import Notebook from "../components/Notebook";
import NotebookCell from "../components/NotebookCell";
import Table from "../components/Table";

export default {
  ...original,
  "live-notebook": Notebook,
  "notebook-cell": NotebookCell,
  table: Table,
};
