import type { Permission } from '@castbook/contracts';
import {
  Boxes,
  ChartLine,
  Cylinder,
  FlaskConical,
  FolderOpen,
  LayoutDashboard,
  type LucideIcon,
  Rows3,
  Settings,
  ShieldCheck,
  TriangleAlert,
  Truck,
} from 'lucide-react';

export interface Place {
  href: string;
  label: string;
  /** For the bar at the foot of a tablet, where the label is too long. */
  short?: string;
  icon: LucideIcon;
  permission: Permission;
  /** The starts of the addresses that lie within it. */
  covers: string[];
  /** It is shown only in a plant that uses the lab. */
  isLab?: boolean;
}

// prettier-ignore
export const PLACES: Place[] = [
  { href: '/', label: 'Today', icon: LayoutDashboard, permission: 'read', covers: [] },
  { href: '/pours/', label: 'Pours', icon: Rows3, permission: 'read', covers: ['/pour'] },
  { href: '/pieces/', label: 'Pieces', icon: Boxes, permission: 'read', covers: ['/piece'] },
  { href: '/break-room/', label: 'Break room', short: 'Breaks', icon: Cylinder, permission: 'read-plant', covers: ['/break-room'] },
  { href: '/lab/aggregates/', label: 'Lab', icon: FlaskConical, permission: 'read-plant', covers: ['/lab'], isLab: true },
  { href: '/nonconformances/', label: 'Nonconformances', short: 'NCs', icon: TriangleAlert, permission: 'read', covers: ['/nonconformance'] },
  { href: '/deliveries/', label: 'Deliveries', icon: Truck, permission: 'read', covers: ['/deliver', '/truckload'] },
  { href: '/projects/', label: 'Projects', icon: FolderOpen, permission: 'read', covers: ['/project', '/mark'] },
  { href: '/trends/', label: 'Trends', icon: ChartLine, permission: 'read-plant', covers: ['/trends'] },
  { href: '/audit/', label: 'Audit', icon: ShieldCheck, permission: 'audit', covers: ['/audit'] },
  { href: '/settings/', label: 'Plant', icon: Settings, permission: 'read-plant', covers: ['/settings'] },
];
