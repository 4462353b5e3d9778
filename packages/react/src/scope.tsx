import {
  type ComponentProps,
  type ReactNode,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
} from "react";
import { type Place, PlaceContext, usePlace } from "./contexts.js";

export interface ScopeProps extends ComponentProps<"div"> {
  /** Names its keymap, in a user's saved keys and for the check. Scopes of one name, such as rows, share their keys. */
  readonly name: string;
  /** The heading of its keys in help and in the key editor. Default: the name. */
  readonly heading?: string;
  /** While it is mounted, its commands work wherever the focus is, and those outside it rest. Default: `false`. */
  readonly modal?: boolean;
}

/**
 * A `<div>` whose commands work while the focus is inside it, portals included, and come before those around it.
 * Its commands are those that are declared by the components inside it.
 */
export function Scope({
  name,
  heading,
  modal = false,
  ref,
  onFocusCapture,
  ...props
}: ScopeProps): ReactNode {
  const { registry, scope: parent } = usePlace();
  const element = useRef<HTMLDivElement>(null);
  const place = useMemo(
    (): Place => ({ registry, scope: { name, title: heading, isModal: modal, parent } }),
    [registry, name, heading, modal, parent],
  );
  useImperativeHandle(ref, () => element.current as HTMLDivElement, []);
  useLayoutEffect(() => registry.scopes.mount(place.scope, element.current as Element), [registry, place]);
  return (
    <PlaceContext value={place}>
      <div
        {...props}
        ref={element}
        onFocusCapture={(event) => {
          registry.scopes.noteFocus(place.scope, event.target);
          onFocusCapture?.(event);
        }}
      />
    </PlaceContext>
  );
}
