export { DiscoveryService } from '@idphint/react';
