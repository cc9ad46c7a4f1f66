export { OutboxScreen as default } from '@/features/sync/outbox/outbox-screen';
