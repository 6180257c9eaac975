import type { Element, ElementContent, Root } from 'hast';
import { attribute, descendants, element, isHeading, rewrite, textOf } from './html-tree.js';
import { superscript } from './passage.js';

const NEVER_CONTENT = new Set('head script style noscript template nav svg iframe select dialog'.split(' '));
const NAVIGATION_ROLES = new Set(['navigation', 'search', 'menu', 'menubar', 'doc-toc']);
/** These hold a site's navigation on some pages and the author's words on others. */
const FRAME_TAGS = new Set(['header', 'footer', 'aside']);
const FRAME_NAME = /\b(?:nav|navbar|navigation|menu|breadcrumbs?|sidebar|toc|skip|banner|contentinfo|footer)\b/i;
const NOTES_NAME = /note|source|reference/i;

function isHidden(node: Element): boolean {
  if (attribute(node, 'role') === 'tabpanel' || attribute(node, 'hidden') === 'until-found') return false;
  return Boolean(node.properties.hidden) || /display: ?none/i.test(attribute(node, 'style'));
}

function isNavigation(node: Element): boolean {
  const name = ['className', 'id', 'role'].map((key) => attribute(node, key)).join(' ');
  if (!(FRAME_TAGS.has(node.tagName) || FRAME_NAME.test(name)) || NOTES_NAME.test(name)) return false;
  const inside = [node, ...Array.from(descendants(node), ([child]) => child)];
  if (inside.some(({ tagName }) => tagName === 'main' || tagName === 'article')) return false;
  const linked = inside.reduce((sum, child) => sum + (child.tagName === 'a' ? textOf(child).length : 0), 0);
  const text = textOf(node);
  return linked > text.length / 2 && !NOTES_NAME.test(text.slice(0, 10));
}

/** A page's own title may stand among its navigation; a site's name there is a link. */
function titlesIn(node: Element): Element[] {
  return Array.from(descendants(node), ([child]) => child).filter(
    (child) => child.tagName === 'h1' && !child.children.some((part) => 'tagName' in part && part.tagName === 'a'),
  );
}

/** Leaves the author's content: no scripts, styles, hidden parts or site navigation. */
export function dropClutter(tree: Root): void {
  // Under a quote or a figure, a footer that is all link names its source.
  const credits = new Set<Element>();
  for (const [node, parent] of descendants(tree)) {
    if ('tagName' in parent && /^(?:blockquote|figure)$/.test(parent.tagName)) credits.add(node);
  }
  rewrite(tree, (node) => {
    if (NEVER_CONTENT.has(node.tagName) || NAVIGATION_ROLES.has(attribute(node, 'role'))) return [];
    // Pages hide their whole body until a script has run.
    if (node.tagName === 'body' || node.tagName === 'html') return undefined;
    // LibreOffice gives a page's running header and footer these titles.
    if (isHidden(node) || /^(?:header|footer)$/.test(attribute(node, 'title'))) return [];
    return !credits.has(node) && isNavigation(node) ? titlesIn(node) : undefined;
  });
}

/** Turns what Markdown has no form for into what it has. */
export function simplify(tree: Root): void {
  rewrite(tree, (node): ElementContent[] | undefined => {
    switch (node.tagName) {
      case 'a':
        return simplifyLink(node);
      case 'img':
        if (/^(?!\s*data:)./i.test(attribute(node, 'src'))) return undefined;
        return attribute(node, 'alt') === '' ? [] : [element('img', [], { alt: attribute(node, 'alt') })];
      case 'sup':
        return /\d$/.test(textOf(node)) ? [{ type: 'text', value: superscript(textOf(node)) }] : undefined;
      case 'math':
        return [element('code', [{ type: 'text', value: attribute(node, 'alttext') || textOf(node) }])];
      case 'u':
      case 'audio':
      case 'video':
        return node.children;
      case 'menu':
        return [element('ul', node.children)];
      default:
        if (isHeading(node))
          rewrite(node, ({ tagName }) => (tagName === 'br' ? [{ type: 'text', value: ' ' }] : undefined));
        return undefined;
    }
  });
}

function simplifyLink(link: Element): ElementContent[] | undefined {
  const address = attribute(link, 'href');
  if (address.startsWith('#') && /^[#¶§🔗\u200b]?$/u.test(textOf(link))) return [];
  const leadsNowhere = address === '' || /^(?:data|javascript|vbscript):/i.test(address.replace(/\s/g, ''));
  const wrapsBlocks = link.children.some((child) => 'tagName' in child && /^(?:h\d|p|div|ul|ol)$/.test(child.tagName));
  return leadsNowhere || wrapsBlocks ? link.children : undefined;
}
