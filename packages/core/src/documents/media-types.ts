const BY_EXTENSION = new Map(
  Object.entries({
    avif: 'image/avif',
    css: 'text/css',
    csv: 'text/csv',
    epub: 'application/epub+zip',
    gif: 'image/gif',
    gz: 'application/gzip',
    htm: 'text/html',
    html: 'text/html',
    ico: 'image/vnd.microsoft.icon',
    jpeg: 'image/jpeg',
    jpg: 'image/jpeg',
    js: 'text/javascript',
    json: 'application/json',
    mjs: 'text/javascript',
    mp3: 'audio/mpeg',
    mp4: 'video/mp4',
    otf: 'font/otf',
    pdf: 'application/pdf',
    png: 'image/png',
    svg: 'image/svg+xml',
    tif: 'image/tiff',
    tiff: 'image/tiff',
    ttf: 'font/ttf',
    txt: 'text/plain',
    wasm: 'application/wasm',
    webm: 'video/webm',
    webp: 'image/webp',
    woff: 'font/woff',
    woff2: 'font/woff2',
    xhtml: 'application/xhtml+xml',
    xml: 'application/xml',
    zip: 'application/zip',
  }),
);

export const extensionOf = (name: string): string => /\.([a-z\d]+)$/.exec(name.toLowerCase())?.[1] ?? '';

/** The media type that a file's name suggests. */
export const mediaTypeOf = (name: string): string => BY_EXTENSION.get(extensionOf(name)) ?? 'application/octet-stream';
