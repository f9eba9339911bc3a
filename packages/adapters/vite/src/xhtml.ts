// Vite writes its tags for HTML. In XHTML they must be well formed, and there Chromium runs a module only if a plain script imports it.

const MODULE = /<script type="module"(?: crossorigin)? src="([^"]*)"><\/script>/g;
const ADDED_LINK = /<link (rel="\w+") crossorigin (href="[^"]*")>/g;

/** In an import, a relative URL must begin with a dot. */
const specifierOf = (url: string): string => (/^(?:\.{0,2}\/|[a-z]+:)/i.test(url) ? url : `./${url}`);

const deferredImport = (url: string): string =>
  `<script>addEventListener('DOMContentLoaded', () => import(${JSON.stringify(specifierOf(url))}))</script>`;

export const forXhtml = (html: string): string =>
  html.replace(MODULE, (_, url: string) => deferredImport(url)).replace(ADDED_LINK, '<link $1 crossorigin="" $2/>');
