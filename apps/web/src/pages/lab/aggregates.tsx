import { AggregatesTab } from '@/features/aggregates/aggregates-tab';

export default AggregatesTab;
