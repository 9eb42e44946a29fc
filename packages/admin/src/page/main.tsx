import { render } from "preact";
import { checkEdits } from "./state/editing.ts";
import { startPolling } from "./state/loading.ts";
import { page, subscribe } from "./state/page.ts";
import { keepDrafts } from "./state/storage.ts";
import { App } from "./views/app.tsx";
import { reviewOnCtrlS } from "./views/save-bar.tsx";

const root = document.body.appendChild(document.createElement("div"));
subscribe(() => render(<App page={page} />, root));
keepDrafts();
checkEdits();
reviewOnCtrlS();
startPolling();
