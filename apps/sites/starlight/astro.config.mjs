import starlight from "@astrojs/starlight";
import { keybook } from "@keybook/plugins/astro";
import { defineConfig } from "astro/config";

export default defineConfig({
  integrations: [starlight({ title: "Jot" }), keybook({ keymap: "keys.json" })],
});
