/** Effect 4's @effect/platform-node needs Node 22, so its clients are left out of the tests. */
export const layer = undefined
export const layerUndici = undefined
