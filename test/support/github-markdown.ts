import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';

/** GitHub-flavoured Markdown as HTML. Raw HTML passes through, as much of it does on GitHub. */
export function markdownToHtml(markdown: string): string {
  return micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
}

/** A page that shows the Markdown in GitHub's styles, as wide as a comment. */
export function commentPage(markdown: string): string {
  const styles = readFileSync(createRequire(import.meta.url).resolve('github-markdown-css'), 'utf8');
  // Alerts are GitHub's own addition, which the GFM parser does not know.
  const html = markdownToHtml(markdown).replace(
    /<blockquote>\n<p>\[!NOTE\]\n([\s\S]*?)<\/blockquote>/g,
    '<div class="markdown-alert markdown-alert-note"><p class="markdown-alert-title">Note</p><p>$1</div>',
  );
  return `<!doctype html><meta charset="utf-8"><style>${styles}
    body { margin: 0 }
    .markdown-body { box-sizing: border-box; width: 814px; padding: 16px; border: 1px solid #8c959f66; border-radius: 6px; font-size: 14px }
  </style><article class="markdown-body">${html}</article>`;
}
