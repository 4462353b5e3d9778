import { type Context, createContext, useContext } from "react";
import type { Registry } from "./registry/registry.js";
import type { Declaration, ScopeNode } from "./registry/types.js";

export interface Place {
  readonly registry: Registry;
  readonly scope: ScopeNode;
}

export const PlaceContext: Context<Place | undefined> = createContext<Place | undefined>(undefined);

type Collect = (declaration: Declaration) => void;

/** Set by `listCommands`, which renders where no effect runs. */
export const CollectContext: Context<Collect | undefined> = createContext<Collect | undefined>(undefined);

/** The provider and the scope around a component. */
export function usePlace(): Place {
  const place = useContext(PlaceContext);
  if (!place) throw new Error("Keybook's hooks and components need a <KeybookProvider> around them");
  return place;
}
