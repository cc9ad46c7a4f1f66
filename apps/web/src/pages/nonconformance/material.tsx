export { MaterialNonconformanceScreen as default } from '@/features/gradings/material-nonconformance-screen';
