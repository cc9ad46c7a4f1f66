export { TruckloadScreen as default } from '@/features/deliveries/truckload-screen';
