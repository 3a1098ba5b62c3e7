import { Marked } from 'marked';

export const FIRST_PAGE = 'guide.md';

export interface GuidePage {
  /** As the other pages link to it. */
  file: string;
  title: string;
  html: string;
}

// The planner's pages are built into the app, so that they need no network and fit its version.
const texts = byFileName(
  import.meta.glob<string>('../../docs/planner/*.md', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);
const pictures = byFileName(
  import.meta.glob<string>('../../docs/planner/*.png', {
    query: '?url',
    import: 'default',
    eager: true,
  }),
);

function byFileName(files: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(files).map(([path, value]) => [path.replace(/.*\//, ''), value]));
}

/** As GitHub makes them, so that one link serves in both places. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');
}

const markdown = new Marked({
  walkTokens(token): void {
    if (token.type === 'image') token.href = pictures.get(token.href) ?? '';
  },
  renderer: {
    heading({ tokens, text, depth }): string {
      const content = this.parser.parseInline(tokens);
      return `<h${depth} data-anchor="${anchorOf(text)}">${content}</h${depth}>`;
    },
    // The window cannot leave for another address, so such a link is only its words.
    link({ href, tokens }): string | false {
      const [file] = href.split('#');
      return file === '' || texts.has(file) ? false : this.parser.parseInline(tokens);
    },
  },
});

/** The first page, and then the others by title. */
export const GUIDE_PAGES: readonly GuidePage[] = [...texts]
  .map(([file, text]) => ({
    file,
    title: /^# (.*)/.exec(text)?.[1] ?? file,
    html: markdown.parse(text, { async: false }),
  }))
  .sort(
    (a, b) =>
      Number(b.file === FIRST_PAGE) - Number(a.file === FIRST_PAGE) ||
      a.title.localeCompare(b.title, 'en'),
  );
