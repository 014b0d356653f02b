/** @tag type */
export variant Event { case paid(cents: number), closed }
export let closed: Event.closed // error 880322 at Event.closed: { type: 'closed' }
