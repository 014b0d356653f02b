import { Maybe } from './maybe.js'

declare global {
  namespace JSX {
    interface IntrinsicElements { p: { title?: string }; b: object }
  }
}

export const view = (user: Maybe<string>) => (
  <p title="case none:">
    {switch (user) {
      case some(nickname): <b>{nickname}</b>
      case none: 'nobody'
    }}
  </p>
)
