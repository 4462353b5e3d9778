/** The words that the renderer adds to a manual. */
export interface Words {
  /** Before `@xref`. */
  See: string;
  /** Before `@pxref`. */
  see: string;
  /** In an index, before `@seealso`. */
  seeAlso: string;
  /** Between a node and the book that it is in. */
  in: string;
  /** Between a category and a class: "Method on Window", "Instance Variable of Window". */
  on: string;
  of: string;
  appendix: string;
  footnotes: string;
  contents: string;
  index: string;
  keys: string;
  next: string;
  previous: string;
  up: string;
  /** The links to the pages before and after, in reading order. */
  back: string;
  forward: string;
  onThisPage: string;
  /** The link that lets the keyboard pass the header. */
  skipToContent: string;
  /** The categories that `@defun`, `@defmac`, `@defspec`, `@defvar` and their like imply. */
  function: string;
  macro: string;
  specialForm: string;
  variable: string;
  userOption: string;
  instanceVariable: string;
  method: string;
}

const ENGLISH: Words = {
  See: "See",
  see: "see",
  seeAlso: "see also",
  in: "in",
  on: "on",
  of: "of",
  appendix: "Appendix",
  footnotes: "Footnotes",
  contents: "Contents",
  index: "Index",
  keys: "Keys",
  next: "Next",
  previous: "Previous",
  up: "Up",
  back: "Back",
  forward: "Continue",
  onThisPage: "On this page",
  skipToContent: "Skip to content",
  function: "Function",
  macro: "Macro",
  specialForm: "Special Form",
  variable: "Variable",
  userOption: "User Option",
  instanceVariable: "Instance Variable",
  method: "Method",
};

const TRANSLATIONS: ReadonlyMap<string, Words> = new Map([
  [
    "de",
    {
      See: "Siehe",
      see: "siehe",
      seeAlso: "siehe auch",
      in: "in",
      on: "in",
      of: "von",
      appendix: "Anhang",
      footnotes: "Fußnoten",
      contents: "Inhalt",
      index: "Index",
      keys: "Tasten",
      next: "Nächstes",
      previous: "Voriges",
      up: "Nach oben",
      back: "Zurück",
      forward: "Weiter",
      onThisPage: "Auf dieser Seite",
      skipToContent: "Zum Inhalt springen",
      function: "Funktion",
      macro: "Makro",
      specialForm: "Spezielle Form",
      variable: "Variable",
      userOption: "Benutzeroption",
      instanceVariable: "Instanzvariable",
      method: "Methode",
    },
  ],
  [
    "es",
    {
      See: "Véase",
      see: "véase",
      seeAlso: "véase también",
      in: "en",
      on: "en",
      of: "de",
      appendix: "Apéndice",
      footnotes: "Notas al pie",
      contents: "Contenido",
      index: "Índice",
      keys: "Teclas",
      next: "Siguiente",
      previous: "Anterior",
      up: "Subir",
      back: "Atrás",
      forward: "Continuar",
      onThisPage: "En esta página",
      skipToContent: "Saltar al contenido",
      function: "Función",
      macro: "Macro",
      specialForm: "Forma especial",
      variable: "Variable",
      userOption: "Opción de usuario",
      instanceVariable: "Variable de instancia",
      method: "Método",
    },
  ],
  [
    "fr",
    {
      See: "Voir",
      see: "voir",
      seeAlso: "voir aussi",
      in: "dans",
      on: "de",
      of: "de",
      appendix: "Annexe",
      footnotes: "Notes de bas de page",
      contents: "Table des matières",
      index: "Index",
      keys: "Touches",
      next: "Suivant",
      previous: "Précédent",
      up: "Monter",
      back: "Retour",
      forward: "Continuer",
      onThisPage: "Sur cette page",
      skipToContent: "Aller au contenu",
      function: "Fonction",
      macro: "Macro",
      specialForm: "Forme spéciale",
      variable: "Variable",
      userOption: "Option utilisateur",
      instanceVariable: "Variable d’instance",
      method: "Méthode",
    },
  ],
  [
    "pt",
    {
      See: "Veja",
      see: "veja",
      seeAlso: "veja também",
      in: "em",
      on: "em",
      of: "de",
      appendix: "Apêndice",
      footnotes: "Notas de rodapé",
      contents: "Sumário",
      index: "Índice",
      keys: "Teclas",
      next: "Próximo",
      previous: "Anterior",
      up: "Acima",
      back: "Voltar",
      forward: "Continuar",
      onThisPage: "Nesta página",
      skipToContent: "Pular para o conteúdo",
      function: "Função",
      macro: "Macro",
      specialForm: "Forma especial",
      variable: "Variável",
      userOption: "Opção de usuário",
      instanceVariable: "Variável de instância",
      method: "Método",
    },
  ],
]);

/** The words for a language such as `de` or `pt_BR`; English for one that has no table. */
export function wordsFor(language = "en"): Words {
  return TRANSLATIONS.get(language.toLowerCase().replace(/[^a-z].*/s, "")) ?? ENGLISH;
}
