// A list of tabs, which the arrow keys move through.
import { byId } from './elements.js'

const tabs = [...document.querySelectorAll<HTMLElement>('[role=tab]')]

export function showTab(chosen: HTMLElement): void {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen)
    tab.tabIndex = tab === chosen ? 0 : -1
    byId(tab.getAttribute('aria-controls')!).hidden = tab !== chosen
  }
}

for (const [index, tab] of tabs.entries()) {
  const moves: Record<string, number> = {
    ArrowLeft: index - 1,
    ArrowRight: (index + 1) % tabs.length,
    Home: 0,
    End: -1,
  }
  tab.addEventListener('click', () => showTab(tab))
  tab.addEventListener('keydown', (event) => {
    const next = Object.hasOwn(moves, event.key) && tabs.at(moves[event.key]!)
    if (!next) return
    event.preventDefault()
    showTab(next)
    next.focus()
  })
}
