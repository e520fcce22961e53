using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading.Tasks;
using Amazon.S3;
using Amazon.S3.Model;
using Amazon.SQS;
using Amazon.SQS.Model;

namespace Legacy
{
	public class Mailbox
	{
		private readonly IAmazonSQS _sqs;
		private readonly IAmazonS3 _s3;

		public Mailbox(IAmazonSQS sqs, IAmazonS3 s3)
		{
			_sqs = sqs;
			_s3 = s3;
		}

		public async Task<List<string>> Drain(string url, string[] names, bool withSender)
		{
			ReceiveMessageRequest request = new ReceiveMessageRequest(url);
			request.MessageAttributeNames = names.ToList();
			if (withSender)
				request.MessageSystemAttributeNames.Add("SenderId");

			ReceiveMessageResponse response = await _sqs.ReceiveMessageAsync(request);
			List<string> bodies = new List<string>();
			foreach (Message message in response.Messages)
			{
				if (withSender && message.Attributes.Count == 0) continue;
				bodies.Add(message.Body);
			}
			return bodies;
		}

		public int Purge(string bucket)
		{
			ListObjectsResponse listing = _s3.ListObjectsAsync(bucket).GetAwaiter().GetResult();
			DeleteObjectsRequest delete = new DeleteObjectsRequest { BucketName = bucket };
			listing.S3Objects.ForEach(delegate (S3Object item)
			{
				if (item.Size == 0 || item.LastModified < DateTime.Now.AddDays(-30))
					delete.Objects.Add(new KeyVersion { Key = item.Key });
			});
			return _s3.DeleteObjectsAsync(delete).Result.DeletedObjects.Count;
		}

		public void AskForEverything()
		{
			NewRequest().MessageAttributeNames.Add("All");
		}

		private static ReceiveMessageRequest NewRequest()
		{
			return new ReceiveMessageRequest();
		}
	}
}
