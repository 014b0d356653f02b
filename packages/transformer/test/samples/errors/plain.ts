/** @plain */
export variant Light {
  case on, off
  flip(): Light { return this is on ? Light.off : Light.on } // error 880116 at flip: 'Light' is @plain & static method
  get isOn(): boolean { return this.flip().case === 'off' } // error 880116 at isOn
  count = 1 // error 880103 at count
}

/** @plain */
export variant Named implements Object { case one } // error 880116 at implements

/** @plain */
variant Load { case idle, done(number) }

export const missing = (value: Load) => switch (value) { case done(count): count } // error 880301 at switch: idle
export const fields = (value: Load) => switch (value) { case idle(_): 0; default: 1 } // error 880304 at idle
