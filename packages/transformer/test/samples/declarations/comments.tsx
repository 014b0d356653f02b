const element = (tag: string, properties: object | null, ...children: unknown[]): string =>
  `<${tag}${properties ? JSON.stringify(properties) : ''}>${children.join('')}`
declare namespace element.JSX {
  interface IntrinsicElements { p: { variant?: string } }
  type Element = string
}

// variant Hidden { case a }   switch (x) { case .b if c: }
/* a */ variant /* b */ Reply /* c */ <T /* d */> /* e */ { // f
  /** g */ case /* h */ empty /* i */, /* j */ blank( /* k */ ) // l
  case text( // m
    /* n */ content /* o */ : /* p */ T, // q )
  ) /* r */ ; /* s */
}

const view = (reply: Reply<string>): string => (
  <p variant="x">
    variant Text and case .some(x) if it's switch (y)
    {/* a */ switch /* b */ ( /* c */ reply /* d */ ) /* e */ { // f
      case /* g */ . /* h */ text( /* i */ content /* j */ ) /* k */ if /* l */ /[}]/.test(content) /* m */ : // n
        <p>it's {content}</p> // o
      case text(_) | empty | blank(): `case ${"variant X { case a }"} if`
      // p
    } /* q */}
  </p>
)
console.log(view(Reply.text('}'))) // => <p{"variant":"x"}>variant Text and case .some(x) if it's switch (y)<p>it's }
console.log(view(Reply.empty).slice(-28)) // => case variant X { case a } if
