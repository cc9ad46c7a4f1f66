export { ScanScreen as default } from '@/features/scanning/scan-screen';
