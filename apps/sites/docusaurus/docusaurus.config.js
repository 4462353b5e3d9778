import { withKeybook } from "@keybook/plugins/docusaurus";

const config = {
  title: "Jot",
  url: "https://example.org",
  baseUrl: "/",
  presets: [["classic", { docs: { routeBasePath: "/" }, blog: false }]],
  themeConfig: { navbar: { title: "Jot" }, colorMode: { respectPrefersColorScheme: true } },
};

export default withKeybook(config, { keymap: "keys.json" });
