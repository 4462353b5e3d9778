import { withKeybook } from "@keybook/plugins/vitepress";
import { defineConfig } from "vitepress";

export default withKeybook(defineConfig({ title: "Jot" }), { keymap: "keys.json" });
