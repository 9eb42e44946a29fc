import { expect, test } from "vitest";
import { sandbox } from "../../test/sandbox.ts";
import { projectFolders } from "./project-folders.ts";

test("the home folder is no project, though it is a repository", () => {
  const box = sandbox({ "home/.git/HEAD": "", "home/shop/package.json": { workspaces: [] } });
  const from = (name) => projectFolders(box.path(name), true);
  expect(from("home/shop/web")).toEqual([box.path("home/shop/web"), box.path("home/shop")]);
  expect(from("home/notes")).toEqual([box.path("home/notes")]);
  expect(from("home")).toEqual([box.path("home")]);
});
