import { readScript, readYaml, save } from "./file-jobs.js";

readYaml()
  .then(readScript)
  .then(save)
  .then(() => console.log("passed"));
