using App;

AWSCredentials credentials = new BasicAWSCredentials("sample-key", "sample-secret");
Console.WriteLine($"Signed in as {credentials.GetAWSAccessKeyId()}");

Fleet.Run(new AWSStaticCredentialsProvider(credentials));
Storage.Run();
await Messaging.Run(credentials);
Utilities.Run();
Customer.Save("c-42");
