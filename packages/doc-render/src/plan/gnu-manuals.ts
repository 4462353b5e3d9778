/** Where a manual is published: as one file, and as a folder with a file for each node. */
export type Locations = Partial<Record<"mono" | "node" | "section" | "chapter", string>>;

const GNU = "https://www.gnu.org";

const EMACS =
  "ada-mode auth autotype bovine calc ccmode cl dbus dired-x ebrowse ede ediff edt efaq efaq-w32 eglot " +
  "eieio eintr elisp emacs emacs-gnutls emacs-mime epa erc ert eshell eudc eww flymake forms gnus " +
  "htmlfontify idlwave ido info mairix-el message mh-e modus-themes newsticker nxml-mode octave-mode org " +
  "pcl-cvs pgg rcirc reftex remember sasl sc semantic ses sieve smtpmail speedbar srecode todo-mode tramp " +
  "transient url use-package vhdl-mode vip viper vtable widget wisent woman";

/** Packages whose one manual has their name and stands at the usual address. */
const PACKAGES =
  "autoconf automake bash bison cflow coreutils cpio datamash diffutils gawk gettext gnulib grep groff " +
  "guile gzip hello inetutils libc libtool m4 make recutils screen sed sharutils stow tar wget";

const GCC = "cpp cppinternals gcc gccint gfortran";
const BINUTILS = "as bfd binutils gprof ld";
const TEXINFO = "info-stnd texi2any_api texinfo";

const OTHERS: Readonly<Record<string, Locations>> = {
  aspell: { node: "http://aspell.net/man-html/" },
  auctex: {
    node: `${GNU}/software/auctex/manual/auctex/`,
    mono: `${GNU}/software/auctex/manual/auctex.html`,
  },
  dvips: { mono: "https://tug.org/texinfohtml/dvips.html" },
  // On the web, the Emacs manual includes the text of this one.
  "emacs-xtra": { node: `${GNU}/software/emacs/manual/html_node/emacs/` },
  find: {
    node: `${GNU}/software/findutils/manual/html_node/find_html/`,
    mono: `${GNU}/software/findutils/manual/html_mono/find.html`,
  },
  flex: { node: "https://westes.github.io/flex/manual/" },
  gdb: { node: "https://sourceware.org/gdb/current/onlinedocs/gdb.html/" },
  gmp: { node: "https://gmplib.org/manual/" },
  gnupg: { node: "https://www.gnupg.org/documentation/manuals/gnupg/" },
  gnutls: { node: "https://www.gnutls.org/manual/html_node/" },
  guix: { node: "https://guix.gnu.org/manual/en/html_node/" },
  kpathsea: { mono: "https://tug.org/texinfohtml/kpathsea.html" },
  mailutils: { node: "https://mailutils.org/manual/html_node/" },
  maintain: { node: `${GNU}/prep/maintain/html_node/`, mono: `${GNU}/prep/maintain/maintain.html` },
  "source-highlight": { mono: `${GNU}/software/src-highlite/source-highlight.html` },
  standards: { node: `${GNU}/prep/standards/html_node/`, mono: `${GNU}/prep/standards/standards.html` },
  web2c: { mono: "https://tug.org/texinfohtml/web2c.html" },
};

/** Where a well-known manual is published. */
export function knownLocations(name: string): Locations | undefined {
  const among = (names: string): boolean => names.split(" ").includes(name);
  const folder = (project: string): string => `${GNU}/software/${project}/manual`;
  if (among(EMACS)) {
    return {
      node: `${folder("emacs")}/html_node/${name}/`,
      mono: `${folder("emacs")}/html_mono/${name}.html`,
    };
  }
  if (among(PACKAGES)) return { node: `${folder(name)}/html_node/`, mono: `${folder(name)}/${name}.html` };
  if (among(TEXINFO)) {
    return {
      node: `${folder("texinfo")}/${name}/html_node/`,
      mono: `${folder("texinfo")}/${name}/${name}.html`,
    };
  }
  if (among(GCC)) return { node: `https://gcc.gnu.org/onlinedocs/${name}/` };
  if (among(BINUTILS)) return { node: `https://sourceware.org/binutils/docs/${name}/` };
  return Object.hasOwn(OTHERS, name) ? OTHERS[name] : undefined;
}
