import { testProjects } from './projects.js'
import { testSafety } from './safety.js'
import { withEachServer } from './each-server.js'

// These are slow, so one version stands for both.
withEachServer(['typescript6'], (context) => {
  describe('safety', () => testSafety(context))
  describe('projects', () => testProjects(context))
})
