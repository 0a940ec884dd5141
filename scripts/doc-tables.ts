export function table(head: string[], rows: string[][]): string {
  const lines = [head, head.map(() => '---'), ...rows];
  return lines
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`)
    .join('');
}

/** Replaces what lies between `<!-- name -->` and `<!-- /name -->`, for each name. */
export function withSections(page: string, sections: Record<string, string>): string {
  return Object.entries(sections).reduce((text, [name, content]) => {
    const section = new RegExp(`<!-- ${name} -->.*<!-- /${name} -->`, 's');
    if (!section.test(text)) throw new Error(`The page has no <!-- ${name} --> section.`);
    return text.replace(section, () => `<!-- ${name} -->\n\n${content}\n<!-- /${name} -->`);
  }, page);
}
