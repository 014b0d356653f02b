import { testProjects } from './projects.js'
import { testSafety } from './safety.js'
import { withEachServer } from './tsserver.js'

// These are slow, so one version stands for both.
withEachServer(['typescript6'], (context) => {
  describe('safety', () => testSafety(context))
  describe('projects', () => testProjects(context))
})
