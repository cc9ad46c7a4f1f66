export { OutboxScreen as default } from '@/offline/page/outbox-screen';
