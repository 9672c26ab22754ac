export { DiscoveryService } from '@idphint/react/views';
