// What `keybook check` holds the docs to: the commands that the components declare.
import { listCommands } from "@keybook/react/list";
import { App } from "./app.js";
import { Draft } from "./compose.js";

export default await listCommands(<App />, <Draft subject="" onSend={() => {}} />);
