/** @tag type */
export variant Event { case paid(cents: number), closed }
void (0 as never as Event.closed) // error 880322 at Event.closed: { type: 'closed' }
