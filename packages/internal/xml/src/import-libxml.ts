// libxml2-wasm awaits at its top, which a CommonJS bundle cannot do. For bundlers, scripts/embed.mjs makes another way in.
export const importLibxml = (): Promise<typeof import('libxml2-wasm')> => import('libxml2-wasm');
