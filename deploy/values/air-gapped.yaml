# Add this to any of the others.
airGapped: true
image:
  registry: images.example.com/energy
  pullSecrets: [private-images]
referenceData: {existingClaim: dervish-reference-data}
