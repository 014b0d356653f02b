export variant Shape {
  case circle(radius: number)
  case rect(width: number, height: number)
}
