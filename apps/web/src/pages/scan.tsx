export { ScanScreen as default } from '@/scanning/scan-screen';
