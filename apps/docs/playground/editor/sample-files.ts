import { createFiles, type Files, memoryFileSystem } from "@keybook/files";

const WELCOME = `This is Jot, a small editor built from Keybook.

Its keys are written once, in a keymap. The menus, the palette, the help sheet and the manual all read it.

Things to try:

1. Switch the notation, at the top of the page.
2. Give Save another key, with Change keys. Then look at the File menu, and at the manual.
3. The manual has one wrong key. Let the check fix it.
4. Press the first key of a sequence, and wait for hints.
5. Record a macro that edits one of these lines and goes down to the next. Then run it on the rest.

pears
apples
quinces
figs
`;

/** A home folder in memory, which lasts as long as the page. */
export function sampleFiles(): Files {
  const entries = {
    "/home/you/welcome.txt": WELCOME,
    "/home/you/notes/groceries.txt": "rye bread\nbutter\nlemons\ncoffee\nolives\n",
    "/home/you/notes/ideas.txt": "Write the keys once.\nCheck the manual in CI.\n",
    "/home/you/notes/trips/lisbon.txt": "Tram 28, early.\nThe tile museum.\n",
    "/home/you/poems/keys.txt": "The key has been moved.\nThe manual, unaware,\npoints to where it was.\n",
    "/home/you/site/index.html": "<!doctype html>\n<title>Hello</title>\n<h1>Hello</h1>\n",
    "/home/you/site/style.css": "h1 {\n  color: rebeccapurple;\n}\n",
  };
  return createFiles(
    memoryFileSystem(entries, { environment: { HOME: "/home/you" }, directory: "/home/you" }),
  );
}
