import runtime from 'handlebars/runtime.js'
import { countDiagnostics, hasErrors } from '../../diagnostics/diagnostic.js'
import { formatDiagnostic } from '../../diagnostics/format-diagnostic.js'
import spec from './page.hbs'
import { renderMarkdown } from './render-markdown.js'
import type { PreviewPage, Site } from './site.js'

const template = runtime.template(spec)

/** The HTML document for a URL: its pages, between the site's links and the last build's diagnostics. */
export function renderPage(site: Site, url: string, pages: readonly PreviewPage[]): string {
  const { diagnostics } = site
  const view = {
    url,
    title: pages[0]?.file ?? 'Nothing to show',
    links: site.links().map((link) => ({
      title: link.title,
      href: link.url.split('/').map(encodeURIComponent).join('/'),
      isCurrent: link.url === url,
    })),
    sections: pages.map(({ markdown }) => renderMarkdown(markdown)),
    diagnostics: diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)),
    severity: hasErrors(diagnostics) ? 'error' : 'warning',
    summary: countDiagnostics(diagnostics).join(', '),
  }
  return template(view, { helpers: { text: runtime.escapeExpression } })
}
