// The thread of a migration. It sends strings, which tell of progress, and then the answer.
import { parentPort, workerData } from 'node:worker_threads'
import { type Answer, type Job, workOut } from './migrate-job.js'

const send = (message: string | Answer): void => parentPort?.postMessage(message)

send(workOut(workerData as Job, send))
