/** Adds a listener, and gives the function that removes it. */
export function on<Type extends keyof WindowEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  options?: AddEventListenerOptions,
): () => void {
  // A function of its own, since the DOM would merge two additions of the same one.
  const own = (event: Event): void => listener(event as WindowEventMap[Type]);
  target.addEventListener(type, own, options);
  return () => target.removeEventListener(type, own, options);
}
