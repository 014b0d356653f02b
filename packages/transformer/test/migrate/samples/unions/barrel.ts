export { Move as Motion, type Turn } from './barrel-types.js'
