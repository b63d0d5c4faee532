/** By this mark, all releases of hgkit in one process tell their listeners from the program's. */
const MARK = Symbol.for("hgkit.signalListener");

export const isHgkits = (listener: object) => MARK in listener;
export const marked = <T extends object>(listener: T) => Object.assign(listener, { [MARK]: true });
