/** HTML or SVG that is safe to put in a page. A plain string never is. */
export interface Markup {
  readonly source: string;
}

type Content = Markup | string | number | false | null | readonly Content[];

/** Escapes every string put into it, so a job's name cannot become markup by an oversight. */
export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return {
    source: contents.reduce<string>(
      (source, content, index) => source + write(content) + parts[index + 1],
      parts[0],
    ),
  };
}

function write(content: Content): string {
  if (content === false || content === null) return '';
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  if (typeof content === 'string') return content.replace(/[&<>"']/g, escape);
  return 'source' in content ? content.source : content.map(write).join('');
}

function escape(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}
