import { readYaml, save } from "./file-jobs.js";

readYaml()
  .then(save)
  .then(() => console.log("passed"));
